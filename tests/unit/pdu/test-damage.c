/* SPDX-License-Identifier: MIT */

/* The oddities of real traffic. A warning means that the content is whole; an error, that it is
 * not. */

#include "test-pdu-case.h"

#define DATA SUBMIT ("41", "04")
#define STATUS_REPORT "00 06 2A " NUMBER STAMP STAMP "00 "

static const TestPduCase cases[] = {
  { "length-past-the-data", SUBMIT ("01", "00") "0A C8329BFD06",
    "'text':'Hello'," ERROR ("4 octets are missing") },
  { "cut-in-the-time-stamp", "00 04 " NUMBER "00 00 62 30",
    "'address':'+447700900123','dcs':0,'time':null," ERROR ("5 octets are missing") },
  { "cut-in-the-header", DATA "0A 08 0003 070201 2501",
    "'parts':2," ERROR ("2 octets are missing") },
  { "padding", SUBMIT ("01", "00") HI "FFFFFF", "'text':'Hi'", "padding=3 × FF" },
  { "padding-for-the-indicator", STATUS_REPORT "FFFF", "'status':0", "padding=2 × FF" },
  { "data-that-ends-like-padding", SUBMIT ("01", "04") "02 FFFF FF", "'data':'FFFF'" },
  { "stray-octets", SUBMIT ("01", "00") HI "FF00", "'text':'Hi'," WARNING ("2 octets follow"),
    "stray-octets=FF00" },
  { "no-optional-fields", STATUS_REPORT, "'pid':null,'dcs':null" },
  { "empty-indicator", STATUS_REPORT "00", "'text':null" },
  { "header-flag-and-no-data", SUBMIT ("41", "00") "00", "'text':''" },
  { "empty-text", SUBMIT ("01", "08") "00", "'text':''" },
  { "one-part-of-one", DATA "07 05 0003 070101 AB", "'parts':1,'missing':[],'data':'AB'" },
  { "header-past-the-data", DATA "06 09 0003 070201",
    "'address':'+447700900123','parts':2," ERROR ("header takes 10 octets") },
  { "element-past-the-header", DATA "0B 09 0504 0B840000 0003 07 AB",
    "'destination_port':2948,'data':'AB'," ERROR ("longer than the header") },
  { "element-without-length", DATA "03 01 70 AB", "'data':'AB'," ERROR ("longer than the header") },
  { "element-of-wrong-size", DATA "06 04 0002 0702 AB", "'parts':1," WARNING ("ignored") },
  { "month-13", DELIVER (NUMBER, "62 31 10 90 03 00 0A") HI,
    "'time':null,'text':'Hi'," WARNING ("impossible") },
  { "february-30", DELIVER (NUMBER, "62 20 03 90 03 00 0A") HI, WARNING ("impossible") },
  { "stamp-of-zeros", DELIVER (NUMBER, "00000000000000") HI,
    "'text':'Hi'," WARNING ("impossible") },
  { "zone-not-decimal", DELIVER (NUMBER, "62 30 10 90 03 00 C1") HI,
    "'time':'2026-03-01T09:30:00','text':'Hi'," WARNING ("zone") },
  { "address-filler", DELIVER ("05 81 214305", STAMP) HI,
    "'address':'12345','text':'Hi'," WARNING ("filler") },
  { "seven-letter-sender", DELIVER ("0E D0 457CB80D679701", STAMP) HI, "'address':'Example'" },
  { "address-too-long", DELIVER ("16 81 2143658709214365870921", STAMP) HI,
    "'text':'Hi'," WARNING ("22 digits") },
  { "address-impossible", DELIVER ("F0 81 2143", STAMP) HI, ERROR ("240 digits"), NULL,
    "smsc=yes" },
  { "total-0", DATA "07 05 0003 070001 AB", "'parts':1,'data':'AB'," WARNING ("ignored") },
  { "index-0", DATA "07 05 0003 070200 AB", "'parts':1," WARNING ("ignored") },
  { "index-above-total", DATA "08 06 0804 00070203 AB", "'parts':1," WARNING ("ignored") },
  { "odd-ucs2-octet", SUBMIT ("01", "08") "03 0041 00", "'text':'A\\ufffd'," WARNING ("") },
  { "lone-surrogate", SUBMIT ("01", "08") "04 D83D 0041", "'text':'\\ufffdA'," WARNING ("") },
  { "reserved-type", "00 07 " NUMBER "00 00 " STAMP HI, "'text':'Hi'," WARNING ("type is 3") },
  { NULL },
};

static void
test_problems_are_on_their_fields (void)
{
  g_autoptr (SeptetMessage) message =
      test_decode (NULL, DELIVER ("05 81 214305", "62 31 10 90 03 00 0A") "0A C8329BFD06");
  g_autoptr (GArray) fields = septet_message_list_fields (message, 0);
  g_autoptr (GString) marked = g_string_new (NULL);

  for (guint i = 0; i < fields->len; i++)
    {
      const SeptetField *field = &g_array_index (fields, SeptetField, i);

      if (field->problem != NULL)
        g_string_append_printf (marked, "%s at %u %s; ", field->id, field->span.bit / 8,
                                field->severity == SEPTET_SEVERITY_ERROR ? "error" : "warning");
    }
  g_assert_cmpstr (marked->str, ==,
                   "address-value at 4 warning; tp-scts at 9 warning; tp-ud at 17 error; ");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  test_add_pdu_cases ("/damage", cases);
  g_test_add_func ("/damage/problems-are-on-their-fields", test_problems_are_on_their_fields);
  return g_test_run ();
}
