<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/breit/Breit/export">
    <file>export.css</file>
    <file>dialog.ui</file>
    <file>preview.ui</file>
  </gresource>
</gresources>
