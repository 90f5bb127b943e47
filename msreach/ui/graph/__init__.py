"""The Graph page's widgets. The top bar uses some of them too."""
