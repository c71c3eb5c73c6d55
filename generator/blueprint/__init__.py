"""A blueprint: the file that describes an exam, and how it is settled into a plan."""

from generator.blueprint.reading import Blueprint, blueprint_from, read_blueprint, shipped_blueprints
from generator.blueprint.settling import settle

__all__ = ["Blueprint", "blueprint_from", "read_blueprint", "settle", "shipped_blueprints"]
