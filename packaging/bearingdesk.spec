# PyInstaller's recipe. freeze.py runs it, and decides what goes in.
import freeze

analysis = Analysis(
    [str(freeze.HERE / "launcher.py")],
    pathex=[str(freeze.ROOT)],
    hiddenimports=freeze.own_modules(),
    datas=[*freeze.own_data(), *freeze.wheel_records()],
    excludes=freeze.UNUSED_MODULES,
)
binaries, data = freeze.trimmed(analysis.binaries, analysis.datas)
modules = PYZ(analysis.pure)
programs = [EXE(modules, analysis.scripts, exclude_binaries=True, upx=False, **each) for each in freeze.programs()]
COLLECT(*programs, binaries, data, freeze.licence_files(analysis.pure, binaries), name="bearingdesk", upx=False)
