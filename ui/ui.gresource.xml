<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/breit/Breit">
    <file>canvas.css</file>
    <file preprocess="xml-stripblanks">axis-chooser.ui</file>
    <file preprocess="xml-stripblanks">canvas.ui</file>
    <file preprocess="xml-stripblanks">channel-card.ui</file>
    <file preprocess="xml-stripblanks">comparison-card.ui</file>
    <file>course.css</file>
    <file preprocess="xml-stripblanks">export-dialog.ui</file>
    <file preprocess="xml-stripblanks">export-preview.ui</file>
    <file>export.css</file>
    <file preprocess="xml-stripblanks">grid-view.ui</file>
    <file>import.css</file>
    <file preprocess="xml-stripblanks">import.ui</file>
    <file preprocess="xml-stripblanks">key-slider.ui</file>
    <file preprocess="xml-stripblanks">lesson.ui</file>
    <file preprocess="xml-stripblanks">line-selector.ui</file>
    <file preprocess="xml-stripblanks">list-window.ui</file>
    <file>own.css</file>
    <file preprocess="xml-stripblanks">plot-dialog.ui</file>
    <file preprocess="xml-stripblanks">presenter.ui</file>
    <file preprocess="xml-stripblanks">problem-bar.ui</file>
    <file preprocess="xml-stripblanks">scene-list.ui</file>
    <file preprocess="xml-stripblanks" alias="gtk/help-overlay.ui">shortcuts.ui</file>
    <file>style.css</file>
    <file preprocess="xml-stripblanks">window.ui</file>
  </gresource>
</gresources>
