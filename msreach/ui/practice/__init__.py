"""The Practice page: exercises to predict, and graphs to build."""

from pathlib import Path

STYLES = Path(__file__).parent / "practice.css"
