; Installs Konnex for one user, which needs no administrator. tools/package-windows defines VERSION, BUILDS and OUT.
Target amd64-unicode
SetCompressor /SOLID lzma
RequestExecutionLevel user
ManifestDPIAware true
Name "Konnex"
OutFile "${OUT}"
InstallDir "$LOCALAPPDATA\Programs\Konnex"

!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\Konnex"
!define CLASSES "Software\Classes"
InstallDirRegKey HKCU "${UNINSTALL}" InstallLocation

!include MUI2.nsh
!define MUI_ICON "${BUILDS}/konnex.ico"
!define MUI_FINISHPAGE_RUN "$INSTDIR\konnex-workbench.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Konnex opens its own three kinds of file. For the others it is only offered under "Open with".
!macro EachEnding own shared
    !insertmacro ${own} kx "Konnex problem"
    !insertmacro ${own} kxs "Konnex session"
    !insertmacro ${own} kxl "Konnex lesson"
    !insertmacro ${shared} pl "Prolog program"
    !insertmacro ${shared} dl "Datalog program"
    !insertmacro ${shared} p "TPTP problem"
    !insertmacro ${shared} cnf "DIMACS problem"
!macroend

!macro Offer ending title
    WriteRegStr HKCU "${CLASSES}\Konnex.${ending}" "" "${title}"
    WriteRegStr HKCU "${CLASSES}\Konnex.${ending}\DefaultIcon" "" "$INSTDIR\konnex-workbench.exe,0"
    WriteRegStr HKCU "${CLASSES}\Konnex.${ending}\shell\open\command" "" '"$INSTDIR\konnex-workbench.exe" "%1"'
    WriteRegStr HKCU "${CLASSES}\.${ending}\OpenWithProgids" "Konnex.${ending}" ""
!macroend

!macro Own ending title
    !insertmacro Offer ${ending} "${title}"
    WriteRegStr HKCU "${CLASSES}\.${ending}" "" "Konnex.${ending}"
!macroend

!macro Withdraw ending title
    DeleteRegKey HKCU "${CLASSES}\Konnex.${ending}"
    DeleteRegValue HKCU "${CLASSES}\.${ending}\OpenWithProgids" "Konnex.${ending}"
    ReadRegStr $0 HKCU "${CLASSES}\.${ending}" ""
    StrCmp $0 "Konnex.${ending}" 0 +2
    DeleteRegKey HKCU "${CLASSES}\.${ending}"
!macroend

!define TellTheShell "System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'"

Section
    SetOutPath "$INSTDIR"
    File /r "${BUILDS}/Konnex/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\Konnex.lnk" "$INSTDIR\konnex-workbench.exe"
    CreateShortcut "$SMPROGRAMS\Konnex command line.lnk" "$SYSDIR\cmd.exe" '/k path $INSTDIR;%PATH%'
    !insertmacro EachEnding Own Offer
    ${TellTheShell}

    WriteRegStr HKCU "${UNINSTALL}" DisplayName Konnex
    WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "$INSTDIR\konnex-workbench.exe"
    WriteRegStr HKCU "${UNINSTALL}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
SectionEnd

Section Uninstall
    !include "${BUILDS}/installed.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Konnex.lnk"
    Delete "$SMPROGRAMS\Konnex command line.lnk"
    !insertmacro EachEnding Withdraw Withdraw
    ${TellTheShell}
    DeleteRegKey HKCU "${UNINSTALL}"
SectionEnd
