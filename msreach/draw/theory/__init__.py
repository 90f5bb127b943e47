"""The pictures of the Theory page: matplotlib figures, and boards that the browser draws."""
