"""Starts a new project on a job, with the cursor where that job begins."""

from bearingdesk.gui.inputs.loads import SERIES
from bearingdesk.gui.inputs.panel import MACHINE
from bearingdesk.gui.shell.workspace import Workspace
from bearingdesk.project.jobs import new_project

TITLES = {
    "check": "&Check a bearing",
    "find": "&Find a bearing",
    "shaft": "&Shaft",
    "rotary_table": "&Rotary table or joint",
    "slide": "S&lide",
    "run": "&Measured run…",
}


def start_job(window: Workspace, job: str) -> None:
    if not window.file.new(new_project(job)):
        return
    window.with_lists()
    if job == "check":
        window.results.header.code.setFocus()
    elif job == "find":
        window.inputs.loads.go_to_load()
    elif job in ("rotary_table", "slide"):
        from bearingdesk.gui.machines.pane import MachinePane

        pane = window.inputs.tabs.open(MACHINE)
        assert isinstance(pane, MachinePane)
        pane.go_to_first_field()
    elif job == "run":
        window.inputs.source_bar.switch_to(SERIES)
