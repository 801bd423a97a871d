"""Starts a new project on a job, with the cursor where that job begins."""

from bearingdesk.gui.load_source import SERIES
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
    if job == "check":
        window.results.header.code.setFocus()
    elif job == "find":
        window.loads.cases.go_to_load()
    elif job == "run":
        window.inputs.source_bar.switch_to(SERIES)
    else:
        window.loads.machine.go_to_first_field()
