<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/breit/Breit">
    <file preprocess="xml-stripblanks">channel-card.ui</file>
    <file preprocess="xml-stripblanks">comparison-card.ui</file>
    <file preprocess="xml-stripblanks">key-slider.ui</file>
    <file preprocess="xml-stripblanks">lesson.ui</file>
    <file preprocess="xml-stripblanks">line-selector.ui</file>
    <file preprocess="xml-stripblanks">problem-bar.ui</file>
    <file preprocess="xml-stripblanks" alias="gtk/help-overlay.ui">shortcuts.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
