# What both languages share. `svod site` generates the pages, and adds the language, folders and navigation.
use_directory_urls: false
theme:
  name: material
  font: false
  favicon: assets/favicon.svg
  icon: {logo: material/pillar}
  palette:
    - {media: "(prefers-color-scheme: light)", scheme: default, primary: blue grey, accent: deep orange}
    - {media: "(prefers-color-scheme: dark)", scheme: slate, primary: blue grey, accent: deep orange}
  features: [navigation.indexes, navigation.prune, content.code.copy]
# Search is ours, shared with `svod search`: it ranks clause numbers first and needs no worker, which a file:// page lacks.
plugins: []
extra: {generator: false}
extra_css: [assets/site.css]
extra_javascript: [assets/search.js]
markdown_extensions:
  - attr_list
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}
validation:
  omitted_files: warn
  anchors: warn
