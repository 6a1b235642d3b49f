/* SPDX-License-Identifier: MIT */

/* User data with no TPDU around it, and what lesser receivers make of text. */

#include "test-pdu-case.h"

/* CSI 1 m, A, form feed, CSI 233 _ */
#define STYLED "009B 0031 006D 0041 000C 009B 0032 0033 0033 005F"

static const TestPduCase payloads[] = {
  { "septets", "C8329BFD06", "'type':'payload','address':null,'text':'Hello'", NULL, "as=septets" },
  { "septets-in-a-draft", "4121", "'text':'אב','alphabet':'hebrew'", NULL,
    "as=septets alphabet=hebrew" },
  { "septets-with-spare-zeros", "31D98C56B3DD00", "'text':'1234567@'," WARNING ("spare bits"), NULL,
    "as=septets" },
  { "ussd", "AA180C3602", "'type':'ussd','text':'*100#'", NULL, "as=ussd" },
  { "ussd-padding", "31D98C56B3DD1A", "'text':'1234567'", NULL, "as=ussd" },
  { "ussd-final-cr-within-an-octet", "B106", "'text':'1\\r'", NULL, "as=ussd" },
  { "ussd-ucs2", "05D005D1", "'text':'אב','dcs':72", NULL, "as=ussd dcs=72" },
  { "ussd-converted-by-the-modem", "00480069", "'text':'Hi'," WARNING ("UCS-2"), NULL, "as=ussd" },
  { "ussd-data", "ABCD", "'data':'ABCD'", NULL, "as=ussd dcs=0x44" },
  { "ucs2", "0041D83DDD11", "'type':'payload','text':'A🔑'", NULL, "as=ucs2" },
  { "smpp", "48691B65", "'text':'Hi€'", NULL, "as=smpp" },
  { "smpp-header", "08 0003070201 250112 4142", "'text':'אב','parts':2", NULL, "as=smpp" },
  { "smpp-ucs2", "05 0003070201 05D0", "'text':'א','parts':2", NULL, "as=smpp dcs=8" },
  { "smpp-data", "06 05040B840000 AB", "'data':'AB','destination_port':2948", NULL,
    "as=smpp dcs=4" },
  { "smpp-eighth-bit", "41C1", "'text':'A '," WARNING ("C1"), NULL, "as=smpp" },
  { NULL },
};

static const TestPduCase receivers[] = {
  { "full", STYLED, "'text':'A\\fé','styles':[{'start':0,'end':3}]", NULL, "as=ucs2" },
  { "no-pages", STYLED, "'text':'A\\né'", NULL, "as=ucs2 no-pages" },
  { "no-csi", STYLED, "'text':'\\ufffd1mA\\f\\ufffd233_','styles':[],'problems':[{},{}]", NULL,
    "as=ucs2 no-csi" },
  { NULL },
};

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  test_add_pdu_cases ("/payload", payloads);
  test_add_pdu_cases ("/receiver", receivers);
  return g_test_run ();
}
