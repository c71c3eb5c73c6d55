"""Splitmark."""
