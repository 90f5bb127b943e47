"""A run as files: slides, an animation, a worksheet, TikZ. kinds.py lists them all."""
