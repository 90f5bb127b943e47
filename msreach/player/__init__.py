"""The browser side: TypeScript in src/, its generated bundles, and the data that Python sends it."""
