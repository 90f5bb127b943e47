"""Turns a trace into steps, narration and questions."""
