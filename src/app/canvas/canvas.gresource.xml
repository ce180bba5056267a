<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/breit/Breit/canvas">
    <file preprocess="xml-stripblanks">canvas.ui</file>
    <file>canvas.css</file>
  </gresource>
</gresources>
