"""What the app is asked to serve."""

from dataclasses import dataclass
from pathlib import Path

MEGABYTE = 2**20


@dataclass(frozen=True, kw_only=True)
class Settings:
    """With no `token` there is only practice, so that no instructor's page can be served without one."""

    folder: Path
    token: str | None
    host: str = "127.0.0.1"
    bank_folders: tuple[Path, ...] = ()

    @property
    def practice_only(self) -> bool:
        return self.token is None

    @property
    def upload_bytes(self) -> int:
        return (1 if self.practice_only else 200) * MEGABYTE
