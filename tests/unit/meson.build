subdir('import')
subdir('pdu')
