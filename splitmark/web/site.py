"""What every screen shares while the server runs."""

from dataclasses import dataclass, field
from typing import cast

from flask import current_app

from splitmark.web.catalogue import Catalogue
from splitmark.web.desks import Desks
from splitmark.web.jobs import Jobs
from splitmark.web.settings import Settings
from splitmark.web.upkeep import Upkeep
from splitmark.web.workspace import Workspace


@dataclass(frozen=True)
class Site:
    settings: Settings
    workspace: Workspace
    catalogue: Catalogue
    jobs: Jobs = field(default_factory=Jobs)
    upkeep: Upkeep = field(default_factory=Upkeep)
    desks: Desks = field(default_factory=Desks)


def site() -> Site:
    return cast(Site, current_app.extensions["splitmark"])
