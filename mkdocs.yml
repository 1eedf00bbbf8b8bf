site_name: clausewise
site_description: Check structural members under design codes, and compare editions.
use_directory_urls: false  # so that the built site opens from a folder

theme:
  name: material
  font: false
  features: [navigation.sections, content.code.copy]

extra_css: [tables.css]

markdown_extensions:
  - tables
  - pymdownx.superfences
  - toc: {permalink: true}

hooks:
  - tools/provision_pages.py
  - tools/gallery.py
  - tools/record_schema.py
  - tools/sample_report.py

validation:
  omitted_files: warn
  anchors: warn

not_in_nav: |
  /provisions/*/

nav:
  - Overview: index.md
  - tutorial.md
  - tutorials/does-it-pass-now.md
  - Reference:
      - cases.md
      - sections.md
      - shapes.md
      - commands.md
      - command-reference.md
      - python.md
      - workbench.md
      - windows.md
      - glossary.md
  - Comparing:
      - comparing.md
      - studies.md
      - calibrate.md
      - impact.md
      - reliability.md
      - gallery.md
  - Reporting:
      - reports.md
      - workbook.md
      - records.md
  - Structures:
      - pole.md
      - pole-loads.md
      - pole-field.md
      - fleet.md
      - job.md
      - combinations.md
      - batch.md
      - tables.md
      - workbook-cells.md
      - stations.md
      - layouts.md
      - benchmarks.md
  - The library:
      - provisions/index.md
      - other-codes.md
      - coverage.md
      - errata.md
      - validation.md
  - Writing provisions:
      - tutorials/add-a-provision.md
      - tutorials/amend-a-clause.md
      - format.md
      - authoring.md
      - tutorials/write-a-plugin.md
      - tutorials/how-to-add.md
      - hooks.md
  - The project:
      - architecture.md
