"""A mkdocs hook that publishes the record's JSON Schema beside the pages."""

from importlib.resources import files as package_files

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files


def on_files(files: Files, config: MkDocsConfig) -> Files:
    schema = (package_files("clausewise") / "result" / "record.schema.json").read_bytes()
    files.append(File.generated(config, "record.schema.json", content=schema))
    return files
