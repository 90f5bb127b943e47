"""Streamlit state and widgets."""
