subdir('pdu')
