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
  - Check a member:
      - tutorial.md
      - cases.md
      - sections.md
      - shapes.md
      - other-codes.md
  - Check a structure:
      - tutorials/does-it-pass-now.md
      - job.md
      - combinations.md
      - batch.md
      - tables.md
      - workbook-cells.md
      - stations.md
      - layouts.md
  - Check a pole or a sign:
      - pole.md
      - pole-loads.md
      - pole-field.md
      - fleet.md
  - Compare editions:
      - comparing.md
      - studies.md
      - calibrate.md
      - impact.md
      - reliability.md
      - gallery.md
  - Hand it to a checker:
      - reports.md
      - workbook.md
      - records.md
  - Add a provision:
      - tutorials/add-a-provision.md
      - tutorials/amend-a-clause.md
      - format.md
      - authoring.md
      - tutorials/write-a-plugin.md
      - hooks.md
  - Judge the library:
      - provisions/index.md
      - validation.md
      - errata.md
      - coverage.md
  - Reference:
      - commands.md
      - command-reference.md
      - python.md
      - workbench.md
      - windows.md
      - upgrading.md
      - glossary.md
  - The project:
      - architecture.md
      - tutorials/how-to-add.md
      - benchmarks.md
