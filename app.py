"""The app's entry: `streamlit run app.py`. It only chooses the page; see pages/."""

from msreach.ui.navigation import run_chosen_page

run_chosen_page()
