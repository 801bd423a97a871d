"""Changes the user's own bearings, and the open project with them. A refusal changes neither."""

from collections.abc import Mapping, Sequence

from bearingdesk.catalog import Catalog, designation_key
from bearingdesk.catalog.own import read_own, remove_own, store_own, user_catalog
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.gui.document.edits import Document
from bearingdesk.project.own_copies import with_changed, with_copies


def _keep_copies(document: Document, bearings: Sequence[Bearing]) -> None:
    """Undo cannot bring a bearing back into the database, so the project takes a copy of those that it uses."""
    document.edit("Keep own bearings in the project", with_copies(document.project, bearings))


def follow_database(document: Document, changed: Mapping[str, Bearing], stored: Catalog | None = None) -> None:
    """After these bearings have been stored in place of those with these designations. `stored` saves reading them."""
    before = {designation_key(bearing.designation): bearing for bearing in document.catalog.own}
    _keep_copies(document, [before[key] for key in map(designation_key, changed) if key in before])
    document.set_user_catalog(user_catalog() if stored is None else stored)
    document.edit("Change own bearings", with_changed(document.project, changed))


def save_own(document: Document, bearing: Bearing, instead_of: str | None = None) -> None:
    same = instead_of is not None and designation_key(instead_of) == designation_key(bearing.designation)
    if not same and document.catalog.lookup(bearing.designation):
        raise InputError(f"You already have a bearing {quoted(bearing.designation)}.", field="designation")
    store_own([bearing], [] if instead_of is None else [instead_of])
    follow_database(document, {instead_of or bearing.designation: bearing})


def delete_own(document: Document, bearings: Sequence[Bearing]) -> None:
    stored = {designation_key(bearing.designation) for bearing in read_own().bearings}
    if names := [bearing.designation for bearing in bearings if designation_key(bearing.designation) in stored]:
        remove_own(names)
    _keep_copies(document, bearings)
    document.set_user_catalog(user_catalog())
