<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/septet/Septet">
    <file preprocess="xml-stripblanks">septet-advice-bar.ui</file>
    <file preprocess="xml-stripblanks">septet-alphabet-list.ui</file>
    <file preprocess="xml-stripblanks">septet-compose-page.ui</file>
    <file preprocess="xml-stripblanks">septet-counter.ui</file>
    <file preprocess="xml-stripblanks">septet-field-row.ui</file>
    <file preprocess="xml-stripblanks">septet-field-tree.ui</file>
    <file preprocess="xml-stripblanks">septet-format-bar.ui</file>
    <file preprocess="xml-stripblanks">septet-inspect-page.ui</file>
    <file preprocess="xml-stripblanks">septet-message-row.ui</file>
    <file preprocess="xml-stripblanks">septet-message-view.ui</file>
    <file preprocess="xml-stripblanks">septet-pdu-pane.ui</file>
    <file preprocess="xml-stripblanks">septet-preview-pane.ui</file>
    <file preprocess="xml-stripblanks">septet-sample-card.ui</file>
    <file preprocess="xml-stripblanks">septet-scripts-page.ui</file>
    <file preprocess="xml-stripblanks">septet-window.ui</file>
    <file preprocess="xml-stripblanks" alias="gtk/help-overlay.ui">help-overlay.ui</file>
    <file>style.css</file>
    <file>samples.ini</file>
    <file alias="icons/scalable/apps/io.github.septet.Septet.svg">icons/io.github.septet.Septet.svg</file>
  </gresource>
</gresources>
