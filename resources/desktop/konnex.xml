<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-konnex">
    <comment>Clauses in arrow notation</comment>
    <sub-class-of type="text/plain"/>
    <icon name="konnex"/>
    <glob pattern="*.kx"/>
  </mime-type>
  <mime-type type="application/x-konnex-session">
    <comment>Konnex session</comment>
    <sub-class-of type="application/json"/>
    <icon name="konnex"/>
    <glob pattern="*.kxs"/>
  </mime-type>
  <mime-type type="text/x-konnex-lesson">
    <comment>Konnex lesson</comment>
    <sub-class-of type="text/plain"/>
    <icon name="konnex"/>
    <glob pattern="*.kxl"/>
  </mime-type>
  <mime-type type="text/x-tptp">
    <comment>TPTP problem</comment>
    <sub-class-of type="text/plain"/>
    <icon name="konnex"/>
    <glob pattern="*.tptp"/>
  </mime-type>
</mime-info>
