# The compiler and the libraries from conda-forge, for machines with no apt or no root. tools/environment installs them.
name: konnex
channels:
  - conda-forge
dependencies:
  - c-compiler
  - cxx-compiler
  - cmake >=3.25
  - ninja
  - pkg-config
  - libabseil
  - fmt
  - libutf8proc
  - gmp
  - cadical
  - cli11
  - nlohmann_json
  - qt6-main >=6.4
  - graphviz
  - font-inter
  - font-ttf-dejavu-sans-mono
