"""The commands and their options. The names are public."""

import re
from argparse import SUPPRESS, ArgumentParser, Namespace
from collections.abc import Callable, Mapping, Sequence
from typing import NoReturn

from bearingdesk.api import options
from bearingdesk.cli import commands
from bearingdesk.cli.output import write
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.units import UNIT_SYSTEMS
from bearingdesk.version import VERSION

_NEGATIVE = re.compile(r"-(\.?\d|inf|nan)", re.IGNORECASE)
_CLEARANCE = "A class (CN, C3, CC0 and so on), or a length such as -5um. A bare number is in µm."
_DESIGNATION = "any designation or order code; case and spaces are ignored"


class _Parser(ArgumentParser):
    def _print_message(self, message: str, file: object = None) -> None:
        write(message)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message[0].upper()}{message[1:]}. See: {self.prog} --help")


def _add_options(parser: ArgumentParser, title: str, table: Mapping[str, options.Option]) -> None:
    group = parser.add_argument_group(title)
    for name, option in table.items():
        spec, flag = option.spec, f"--{name.replace('_', '-')}"
        text = f"{spec.label}. {spec.help}".replace("%", "%%")
        if spec.kind == "flag":
            group.add_argument(flag, action="store_const", const=True, help=text)
        elif name == "clearance":
            group.add_argument(flag, metavar="CLASS|LENGTH", help=_CLEARANCE)
        else:
            kind = "|".join(filter(None, spec.choices or ())) or ("NUMBER" if spec.kind == "number" else "NAME")
            unit = f" [{spec.unit}]".replace("%", "%%") if spec.unit else ""
            group.add_argument(flag, metavar=kind if len(kind) < 50 else "NAME", help=text + unit)


def _add_duty(parser: ArgumentParser) -> None:
    _add_options(parser, "loads and motion (a quantity may carry a unit, as in 2.45kN)", options.CASE_OPTIONS)
    table = parser.add_argument_group("loads from a file (the options above give what it has no column for)")
    table.add_argument(
        "--loads",
        metavar="FILE",
        help="load cases or a time series, as text or a workbook",
    )
    _add_reading(table.add_argument, '"F1=Fr [kN]" or "ID=ignore"')
    table.add_argument("--scale", dest="scales", action="append", metavar="HEADER=FACTOR", help="a factor on a column")
    table.add_argument("--sample-rate", metavar="RATE", help="of a recording that has no column of time [Hz]")
    _add_options(parser, "conditions, lubrication and requirements", options.DUTY_OPTIONS)
    _add_options(parser, "installation", options.INSTALLATION_OPTIONS)
    parser.add_argument("--partner", metavar="DESIGNATION", help="the opposed bearing, in place of --partner-y")


def _add_reading(add: Callable[..., object], examples: str) -> None:
    add("--decimal", choices=("point", "comma"), help="the file's decimal mark, where it is ambiguous")
    add("--encoding", metavar="NAME", help="the file's code page, such as cp949")
    add("--sheet", metavar="NAME", help="the sheet of a workbook")
    add("--header-row", type=int, metavar="N", help="the row of the headings; 0 if there are none")
    add("--column", dest="columns", action="append", metavar="HEADER=MEANING", help=f"as in {examples}")


def _add_bearing_and_duty(parser: ArgumentParser) -> None:
    parser.add_argument("designation", nargs="+", help=_DESIGNATION)
    parser.add_argument("--set", action="append", metavar="COLUMN=VALUE", help="your figure for a catalogue column")
    parser.add_argument("--save", metavar="FILE", help="also write a project")
    _add_duty(parser)


def _list(parser: ArgumentParser) -> None:
    parser.add_argument("--family", help="such as cross_roller or deep_groove_ball")
    parser.add_argument("--export", metavar="FILE", help="also write the table as CSV or xlsx")


def _show(parser: ArgumentParser) -> None:
    parser.add_argument("designation", nargs="+", help=_DESIGNATION)


def _calc(parser: ArgumentParser) -> None:
    _add_bearing_and_duty(parser)
    parser.add_argument("--working", action="store_true", help="print the working step by step")
    parser.add_argument("--stiffness", dest="export", metavar="FILE", help="write the stiffness matrix as CSV or xlsx")


def _select(parser: ArgumentParser) -> None:
    _list(parser)
    parser.add_argument("--maker", help="THK, Schaeffler, or the maker of your own bearings")
    parser.add_argument("--sealed", action="store_const", const=True, help="sealed bearings only")
    parser.add_argument("--open", dest="sealed", action="store_const", const=False, help="open bearings only")
    parser.add_argument("--complete", action="store_true", help="only bearings that bring both their raceways")
    parser.add_argument("--limit", type=int, default=20, metavar="N", help="how many to list (20)")
    parser.add_argument("--bore", metavar="A..B", help="a size, or a range with either end open [mm]")
    _add_options(parser, "room", options.ROOM_OPTIONS)
    _add_duty(parser)


def _check(parser: ArgumentParser) -> None:
    parser.add_argument("project")
    parser.add_argument("--working", action="store_true", help="print the working step by step")


def _report(parser: ArgumentParser) -> None:
    parser.add_argument("project")
    parser.add_argument("-o", "--output", required=True, metavar="FILE.pdf")
    parser.add_argument("--paper", type=str.lower, choices=("a4", "letter"), default="a4")
    parser.add_argument("--brief", action="store_true", help="without the appendices: two pages a bearing")


def _mounting(parser: ArgumentParser) -> None:
    _add_bearing_and_duty(parser)
    _add_options(parser, "mounting", options.MOUNTING_OPTIONS)


def _drawing(parser: ArgumentParser) -> None:
    _show(parser)
    parser.add_argument("-o", "--output", required=True, metavar="FILE.svg|FILE.dxf")


def _compare(parser: ArgumentParser) -> None:
    parser.add_argument("designations", nargs="+", metavar="designation", help="two to five bearings")
    parser.add_argument("--export", metavar="FILE", help="also write the table as CSV or xlsx")
    parser.add_argument("--save", metavar="FILE", help="also write a project")
    _add_duty(parser)


def _own(parser: ArgumentParser) -> None:
    parser.add_argument("action", choices=("list", "import", "remove"))
    parser.add_argument("target", nargs="?", help="the table to import, or the designation to remove")
    parser.add_argument("--family", help="the family of imported rows that name none")
    parser.add_argument("--replace", action="store_true", help="let imported rows replace your bearings of that name")
    parser.add_argument("--maker", metavar="NAME", help="the maker of imported rows that name none")
    parser.add_argument("--force-unit", metavar="UNIT", help="the unit of load ratings that have none, such as kN")
    parser.add_argument("--set", action="append", metavar="COLUMN=VALUE", help="a figure for the rows that lack it")
    _add_reading(parser.add_argument, '"Dyn=C [kN]" or "Price=ignore"')


_COMMANDS = {
    "list": ("list the catalogue", _list, commands.list_bearings),
    "show": ("show one bearing with all its data", _show, commands.show),
    "calc": ("rate one bearing", _calc, commands.calc),
    "select": ("find the bearings that meet a duty, lightest first", _select, commands.select),
    "check": ("rate every calculation of a project", _check, commands.check),
    "report": ("write a project's report as PDF", _report, commands.report),
    "mounting": ("give the order code, fits, surroundings and assembly of a bearing", _mounting, commands.mounting),
    "drawing": ("write a bearing's section drawing as SVG or DXF", _drawing, commands.drawing),
    "compare": ("rate up to five bearings side by side", _compare, commands.compare),
    "own": ("list, import or remove your own bearings", _own, commands.own),
}


def _joined(arguments: Sequence[str]) -> list[str]:
    """argparse takes -5um for an option, and the -N or -750L of an order code too. Joins them to what they follow."""
    result: list[str] = []
    for argument in arguments:
        previous = result[-1] if result else "-"
        if _NEGATIVE.match(argument) and previous.startswith("--") and "=" not in previous:
            result[-1] += f"={argument}"
        elif re.fullmatch(r"-(N|\d+L)", argument, re.IGNORECASE) and not previous.startswith("-"):
            result[-1] += f" {argument}"
        else:
            result.append(argument)
    return result


def parse(arguments: Sequence[str]) -> Namespace:
    parser = _Parser(
        prog="bearingdesk",
        description="Choose and check rolling bearings. With no command, or with a project file, opens the window.",
        epilog="Exit status: 0 done, 1 a check fails or nothing is found, 2 bad input.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"BearingDesk {VERSION}")
    parser.add_argument("--json", action="store_true", help=SUPPRESS)
    choices = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, (text, add_arguments, run) in _COMMANDS.items():
        command = choices.add_parser(name, help=text, description=f"{text.capitalize()}.", allow_abbrev=False)
        # Declaring the options of every command would cost more time than the calculation.
        if name in arguments:
            command.set_defaults(run=run)
            command.add_argument("--json", action="store_true", default=SUPPRESS, help="print one JSON value")
            command.add_argument(
                "--units", choices=UNIT_SYSTEMS, default="kN", help="of the tables; JSON is in N and mm"
            )
            add_arguments(command)
    parsed, rest = parser.parse_known_args(_joined(arguments))
    # argparse has given up on an optional positional once an option stands before it.
    if rest and not rest[0].startswith("-") and getattr(parsed, "target", "") is None:
        parsed.target = rest.pop(0)
    if rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return parsed
