; Installs for the current user, with no administrator rights. build_windows.py defines the names in ${}.
; Silent: setup.exe /S [/D=folder] and uninstall.exe /S. Status 2 means that nothing was changed.

Target ${TARGET}
SetCompressor /SOLID lzma
; Wide enough to find that the two programs hold the same 12 MB of modules.
SetCompressorDictSize 16
RequestExecutionLevel user
ManifestDPIAware true

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\BearingDesk"
!define FILE_TYPE "BearingDesk.Project"
!define WINDOWED "$INSTDIR\bearingdesk-gui.exe"
!define SHORTCUT "$SMPROGRAMS\BearingDesk.lnk"

Name "BearingDesk"
Caption "BearingDesk ${VERSION} Setup"
BrandingText "BearingDesk ${VERSION}"
OutFile "${INSTALLER}"
InstallDir "$LOCALAPPDATA\Programs\BearingDesk"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"
AllowSkipFiles off

VIProductVersion "${VERSION}.0"
VIAddVersionKey "ProductName" "BearingDesk"
VIAddVersionKey "FileDescription" "BearingDesk Setup"
VIAddVersionKey "FileVersion" "${VERSION}"
VIAddVersionKey "LegalCopyright" "The BearingDesk developers"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEPAGE_TEXT "This installs BearingDesk ${VERSION} for you alone, and needs no administrator rights. \
    It replaces an earlier version and keeps your projects, settings and own bearings.$\r$\n$\r$\n\
    BearingDesk is free software under the MIT licence, with no warranty. It uses Qt under the LGPL.$\r$\n$\r$\n\
    The catalogue figures are their makers', with whom BearingDesk is not affiliated. \
    Confirm a final design against their current data."
!define MUI_FINISHPAGE_RUN "${WINDOWED}"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "BearingDesk will be removed. Your projects, settings and own bearings are kept."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "English"

; A running program cannot be opened for writing. Removing the files around it would cost the user unsaved work.
!macro RequireClosed PROGRAM
    ${DoWhile} ${FileExists} "${PROGRAM}"
        ClearErrors
        FileOpen $0 "${PROGRAM}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION \
                "BearingDesk is running. Close it, then choose Retry." /SD IDCANCEL IDRETRY`
            SetErrorLevel 2
            Abort "BearingDesk is running. Nothing was changed."
        ${EndIf}
    ${Loop}
!macroend

!macro RefreshFileTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Function .onInit
    ${IfNot} ${AtLeastWin10}
    ${OrIfNot} ${RunningX64}
        MessageBox MB_ICONSTOP "BearingDesk needs 64-bit Windows 10 or later." /SD IDOK
        SetErrorLevel 2
        Abort
    ${EndIf}
FunctionEnd

; Only the earlier version's own uninstaller knows which files were its.
Function RemoveEarlierVersion
    ReadRegStr $1 HKCU "${UNINSTALL_KEY}" "InstallLocation"
    ${If} $1 != ""
    ${AndIf} ${FileExists} "$1\uninstall.exe"
        !insertmacro RequireClosed "$1\bearingdesk-gui.exe"
        !insertmacro RequireClosed "$1\bearingdesk.exe"
        DetailPrint "Removing the earlier version"
        ; With _?= it runs in place, so that we can wait for it, and cannot delete itself.
        ExecWait '"$1\uninstall.exe" /S _?=$1'
        Delete "$1\uninstall.exe"
        RMDir "$1"
    ${EndIf}
FunctionEnd

Section
    ; Tried first, so that a folder which cannot be written to does not cost the earlier version.
    CreateDirectory "$INSTDIR"
    ClearErrors
    GetTempFileName $0 "$INSTDIR"
    ${If} ${Errors}
        MessageBox MB_ICONSTOP "Setup cannot write to $INSTDIR. Choose a folder of your own." /SD IDOK
        SetErrorLevel 2
        Abort "Nothing was changed."
    ${EndIf}
    Delete $0
    Call RemoveEarlierVersion

    SetOutPath "$INSTDIR"
    File /r "${FILES}"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    ; The program starts in this folder, and its file dialogs with it.
    StrCpy $OUTDIR "$DOCUMENTS"
    CreateShortcut "${SHORTCUT}" "${WINDOWED}"

    WriteRegStr HKCU "Software\Classes\.bdesk" "" "${FILE_TYPE}"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}" "" "BearingDesk project"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\DefaultIcon" "" "${WINDOWED},0"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\shell\open\command" "" '"${WINDOWED}" "%1"'
    !insertmacro RefreshFileTypes

    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "BearingDesk"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "${WINDOWED},0"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "Publisher" "The BearingDesk developers"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "EstimatedSize" ${KILOBYTES}
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
SectionEnd

Section "Uninstall"
    !insertmacro RequireClosed "${WINDOWED}"
    !insertmacro RequireClosed "$INSTDIR\bearingdesk.exe"
    !include "${REMOVAL}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "${SHORTCUT}"

    ReadRegStr $0 HKCU "Software\Classes\.bdesk" ""
    ${If} $0 == "${FILE_TYPE}"
        DeleteRegValue HKCU "Software\Classes\.bdesk" ""
        DeleteRegKey /ifempty HKCU "Software\Classes\.bdesk"
    ${EndIf}
    DeleteRegKey HKCU "Software\Classes\${FILE_TYPE}"
    !insertmacro RefreshFileTypes
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
