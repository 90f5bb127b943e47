"""Reading and writing graphs. docs/formats.md and docs/stored-formats.md describe what is accepted."""

import os

# Arrow's own allocator sets aside a gigabyte that NumPy cannot use, which matters under a memory cap.
os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
