/* SPDX-License-Identifier: MIT */

/* Transcripts of modems: text mode, USSD, reports, and dumps of their traffic. */

#include "test-json.h"
#include "test-message.h"
#include "test-shell.h"

#define HI "0001000C91447700091032000002C834"
#define IS_HI "{'text':'Hi','problems':[]}"
#define FROM "\"+447700900456\""
#define TIME "\"26/03/01,09:30:00-20\""
#define CMT "+CMT: " FROM ",," TIME
#define CMGR "+CMGR: \"REC READ\"," FROM ",\"\"," TIME
#define IS(text)                                                                                   \
  "{'type':'deliver','address':'+447700900456','time':'2026-03-01T09:30:00-05:00','text':'" text   \
  "','problems':[]}"
#define IS_USSD(text) "{'type':'ussd','text':'" text "','problems':[]}"
#define WARNS(text, words)                                                                         \
  "{'text':'" text "','problems':[{'severity':'warning','message':'~" words "'}]}"

/* “+447700900456” and “Привет” in hex of UTF-16. */
#define UCS2_FROM "\"002B003400340037003700300030003900300030003400350036\""
#define PRIVET "041F04400438043204350442"

/* A report of TP-MR 5 to the recipient of HI, 65 seconds after its time stamp. */
#define REPORT(status)                                                                             \
  "0006050C91447700091032"                                                                         \
  "62301090030000"                                                                                 \
  "62301090135000" status

/* A name, the input, what it gives, and any options. */
static const char *const cases[][4] = {
  { "unsolicited", CMT "\r\nheater off\r\n", IS ("heater off") },
  { "two-in-a-row", CMT "\none\n" CMT "\ntwo\n\nRING\n", IS ("one") "," IS ("two") },
  { "lines-and-paragraphs", CMGR "\none\ntwo\n\nthree\n\nOK\n", IS ("one\\ntwo\\n\\nthree") },
  { "text-that-is-a-result", CMGR "\nOK\n\nOK\n", IS ("OK") },
  { "empty-text", CMGR "\n\nOK\n", IS ("") },
  { "double-spaced", CMGR "\n\nhello\n\n\n\nOK\n", IS ("hello") },
  { "backslashes-stay", CMGR "\nC:\\new 50%20\n\nOK\n", IS ("C:\\\\new 50%20") },
  { "utf-8", CMGR "\nשלום\nOK\n", IS ("שלום") },
  { "latin-1", CMGR "\ncaf\xE9\nOK\n", WARNS ("café", "8859-1") },
  { "code", CMT "\n482913\n", IS ("482913") },
  { "word-of-hex-letters", CMT "\nface\n", IS ("face") },
  { "pdu-as-text", CMGR "\n" HI "\nOK\n", WARNS (HI, "--cscs") },
  { "listing",
    "AT+CMGL=\"ALL\"\n+CMGL: 1,\"REC READ\"," FROM ",," TIME "\none\n"
    "+CMGL: 2,\"STO UNSENT\",\"123\",,\ntwo\n+CMGL: 3,\"REC UNREAD\"," FROM ",\"Bob\"," TIME
    ",145,5\nthree\n\nOK\n",
    IS ("one") ",{'type':'submit','address':'123','text':'two'}," IS ("three") },
  { "every-header-field", CMT ",145,4,0,0,\"+447700900000\",145,7\none\ntwo\nloop()\n",
    "{'text':'one\\ntwo','smsc':'+447700900000','pid':0,'dcs':0,'problems':[]}" },
  { "digits-of-their-length", CMT ",145,4,0,0,,,6\n482913\nloop()\n", IS ("482913") },
  { "no-plus", "+CMT: \"447700900456\",," TIME ",145,4,0,0,,,2\nHi\n", IS ("Hi") },
  { "no-name", "+CMT: " FROM "," TIME "\nHi\n", IS ("Hi") },
  { "year-in-full", "+CMT: " FROM ",,\"2026/03/01 09:30:00-20\"\nHi\n", IS ("Hi") },
  { "impossible-time", "+CMT: " FROM ",,\"26/02/30,09:30:00+00\"\nHi\n",
    WARNS ("Hi", "impossible") },
  { "curled-quotes", "+CMT: “+447700900456”,””,”26/03/01,09:30:00-20″\nHi\n", IS ("Hi") },
  { "prose-follows", CMGR "\nHi\n\nWhy is that?\n", WARNS ("Hi", "taken to end with line 2") },
  { "prose-follows-unsolicited", CMT "\nHi\n\nWhy is that?\n",
    WARNS ("Hi", "taken to end with line 2") },
  { "paragraphs-by-line-ends", CMT "\r\none\n\ntwo\r\n" CMT "\r\nHi\r\n",
    IS ("one\\n\\ntwo") "," IS ("Hi") },
  { "result-within-the-text", CMGR "\r\nPump\nOK\nLow\r\n\r\nOK\r\n", IS ("Pump\\nOK\\nLow") },
  { "mixed-line-ends", CMGR "\r\nPump\nOK\n" CMT "\nHi\n", IS ("Pump") "," IS ("Hi") },
  { "next-entry-may-be-text",
    "09:30:00.100 -> " CMT "\n09:30:00.133 -> on\n09:30:00.166 -> and off\n",
    WARNS ("on", "taken to end with line 2") },
  { "flattened-listing",
    "+CMGL: 1,\"REC READ\"," FROM ",," TIME " one +CMGL: 2,\"REC READ\"," FROM ",," TIME
    " two OK\n",
    IS ("one") "," IS ("two") },
  { "command-in-prose", "I tried AT+CMGS=" FROM " and got nothing.\n" CMT "\nHi\n", IS ("Hi") },
  { "command-in-a-program",
    "gsm.println(\"AT+CMGS=\\\"+447700900456\\\"\");\ndelay(1000);\n" CMT "\nHi\n", IS ("Hi") },
  { "refused-cscs", "AT+CSCS=\"UCS2\"\nERROR\n" CMT "\n12345678\n", IS ("12345678") },
  { "ucs2-against-cscs", "AT+CSCS=\"GSM\"\nOK\n" CMT "\n" PRIVET "\n",
    WARNS (PRIVET, "--cscs ucs2") },
  { "ucs2-in-groups", CMT "\n041F 0440 0438 0432 0435 0442\n", IS ("Привет") },
  { "ucs2-wrapped-narrow", "+CUSD: 0,\"041F04400438\n043204350442\",72\n", IS_USSD ("Привет") },
  { "ucs2-masked", "+CUSD: 0,\"041F0440XXXX043204350442\",72\n",
    "{'text':'Пр\uFFFDвет','problems':[{'severity':'error'}]}" },
  { "ucs2-cut-short", CMT "\n" PRIVET "04...\n",
    "{'text':'Привет\uFFFD','problems':[{'severity':'error'}]}" },
  { "card-number", CMT "\n4580 XXXX XXXX 1234\n", IS ("4580 XXXX XXXX 1234") },
  { "one-emoji", CMT "\nD83DDE00\n", IS ("😀") },
  { "two-han", CMT "\n4F60597D\n", WARNS ("你好", "--cscs text") },
  { "short-code-of-hex-digits", CMT "\nAC12\n", WARNS ("AC12", "--cscs ucs2") },
  { "no-text", CMT "\n", "{'problems':[{'severity':'error','message':'~No text'}]}" },

  { "ucs2-by-its-looks", CMT "\n" PRIVET "\n", IS ("Привет") },
  { "ucs2-sender", "+CMT: " UCS2_FROM ",," TIME "\n0031\n", IS ("1") },
  { "ucs2-by-cscs", "AT+CSCS=\"UCS2\"\nOK\n" CMT "\n4F60597D\n", IS ("你好") },
  { "ucs2-by-dcs", CMT ",145,4,0,8,,,4\n4F60597D\n", IS ("你好") },
  { "ucs2-wrapped", CMGR "\n" PRIVET PRIVET "04\n1F\nOK\n", IS ("ПриветПриветП") },
  { "text-by-cscs", "AT+CSCS=\"GSM\"\n" CMT "\n00480069\n", IS ("00480069") },
  { "text-by-option", CMT "\n" PRIVET "\n", IS (PRIVET), "cscs=text" },
  { "digits-or-ucs2", CMT "\n00310032\n", WARNS ("12", "--cscs text") },
  { "hex-by-cscs", "AT+CSCS=\"HEX\"\n" CMT "\n610062\n", IS ("a@b") },
  { "data", CMT ",145,4,0,4,,,2\nABCD\n", "{'data':'ABCD','problems':[]}" },
  { "parts", CMT ",145,68,0,8,,,8\n0500030702020042\n" CMT ",145,68,0,8,,,8\n0500030702010041\n",
    IS ("AB") },

  { "time-stamps",
    "09:30:01.1 -> " CMGR
    "\n09:30:01.2 -> one\n09:30:01.2 -> two\n09:30:01.3 -> \n09:30:01.3 -> OK\n",
    IS ("one\\ntwo") },
  { "other-entries", "09:30:01 rx: " CMT "\n09:30:01 led on\n09:30:01 rx: Hi\n09:30:02 led off\n",
    IS ("Hi") },
  { "escaped", "rx b'\\r\\n" CMT "\\r\\none\\ntwo\\r\\n'\nnext\n", IS ("one\\ntwo") },
  { "escaped-quotes",
    "{\"rx\":\"+CMT: \\\"+447700900456\\\",,\\\"26/03/01,09:30:00-20\\\"\\r\\nHi\\r\\n\"}",
    IS ("Hi") },
  { "json-escapes",
    "{\"rx\":\"+CMT: \\\"+447700900456\\\",,\\\"26/03/01,09:30:00-20\\\"\\r\\n"
    "\\\"Caf\\u00e9\\\" a\\\\b\\/c \\ud83d\\ude00\\r\\n\"}",
    IS ("\\u0022Café\\u0022 a\\\\b/c 😀") },
  { "python-escapes", "b'" CMT "\\r\\nIt\\'s caf\\xc3\\xa9\\r\\n'", IS ("It\\u0027s café") },
  { "python-string", "'" CMT "\\r\\n\\U0001f600 \\q\\r\\n'", IS ("😀 \\\\q") },
  { "no-literal", CMT "\r\nC:\\xe9\\\\a\r\n", IS ("C:\\\\xe9\\\\\\\\a") },
  { "python-lines", "b'" CMGR "\\r\\n'\nb'Hi\\r\\n'\nb'\\r\\n'\nb'OK\\r\\n'\n", IS ("Hi") },
  { "python-list", "[b'" CMGR "\\r\\n', b'Hi\\r\\n', b'\\r\\n', b'OK\\r\\n']", IS ("Hi") },
  { "gammu", "1 \"AT+CMGR=1\"\n2 \"" CMGR "\"\n3 \"Hi\"\n4 \"OK\"\n", IS ("Hi") },

  { "sent",
    "AT+CMGS=" FROM "\n> one\n> two\x1A\n+CMGS: 9\nOK\n+CDS: 6,9," FROM ",145," TIME
    ",\"26/03/01,09:30:07-20\",0\n",
    "{'type':'submit','text':'one\\ntwo','problems':[]},{'type':'status-report','status':0,'"
    "answers_line':1,'delivery_seconds':7}" },
  { "refused", "AT+CMGS=" FROM "\nERROR\n" HI, IS_HI },
  { "broadcast", "+CBM: 16,50,1,1,2\nWind to\n\n+CBM: 16,50,1,2,2\nnight\n",
    "{'type':'cbs','message_id':50,'text':'Wind tonight','problems':[]}" },

  { "ussd-plain", "AT+CUSD=1,\"*100#\",15\n+CUSD: 1,\"1234\",15\n+CUSD: 0,\"Bad\",15",
    IS_USSD ("1234") "," IS_USSD ("Bad") },
  { "ussd-menu", "+CUSD: 1,\"Say \"yes\"\n\n1. Yes\n2. No\",15\nOK\n",
    IS_USSD ("Say \\\"yes\\\"\\n\\n1. Yes\\n2. No") },
  { "ussd-escaped-menu", "rx '+CUSD: 1,\"Menu\\n1. Yes\\n\",15\\r\\n'",
    IS_USSD ("Menu\\n1. Yes\\n") },
  { "ussd-cut", "+CUSD: 1,\"Menu\nOK\n", "{'text':'Menu','problems':[{'severity':'error'}]}" },
  { "ussd-octets", "+CUSD: 0,\"42616C616E636520352E3030\",15", IS_USSD ("Balance 5.00") },
  { "ussd-ascii-octets", "+CUSD: 0,\"4D61696C20615F6240782E756B\",15", IS_USSD ("Mail a_b@x.uk") },
  { "ussd-packed", "+CUSD: 0,\"C2303BEC1E9741\",15", IS_USSD ("Balance ") },
  { "ussd-packed-request", "AT+CUSD=1,\"AA180C3602\",15", IS_USSD ("*100#") },
  { "ussd-cyrillic", "+CUSD: 0,\"" PRIVET "\",15", IS_USSD ("Привет") },
  { "ussd-tag-without-one", "+CUSD: 0,\"" PRIVET "\",17", IS_USSD ("Привет") },
  { "ussd-plain-under-ucs2-dcs", "+CUSD: 0,\"Balance 5\",72", IS_USSD ("Balance 5") },
  { "ussd-settled-as-text", "AT+CSCS=\"IRA\"\n+CUSD: 0,\"31323334\",15", IS_USSD ("31323334") },
  { "ussd-settled-as-hex", "+CSCS: \"HEX\"\n+CUSD: 0,\"3132\",15", IS_USSD ("12") },
  { "ussd-settled-as-ucs2", "AT+CSCS=\"UCS2\"\n+CUSD: 0,\"0035\",15", IS_USSD ("5") },
  { "ussd-packed-all-the-same",
    "AT+CSCS=\"GSM\"\n+CUSD: 0,\"D9775D0E1287D961F7B80C4ACF413199AB06031D855010FD4D0EE71B\",15",
    WARNS ("Your balance is 12.50 GBP today", "--cscs text") },
  { "ussd-by-option", "+CUSD: 0,\"3132\",15", IS_USSD ("12"), "cscs=hex" },

  { "submit-report", "+CMGS: 5,\"010062301090030000\"", "{'type':'submit-report','problems':[]}" },
  { "time-after-sending", "+CMGS: 5," TIME "\n" HI, IS_HI },
  { "deliver-report", "AT+CNMA=2,3\n> 00D300\x1A\nOK",
    "{'type':'deliver-report','failure_cause':211,'problems':[]}" },
  { "lines-run-together", "+CMGL: 0,2,,15 " HI "+CMGL: 1,2,,15\n" HI "+CMGL: 2,2,,15\n" HI,
    IS_HI "," IS_HI "," IS_HI },
  { "wrong-length-has-no-place", "+CMT: ,16\n" HI, "{'problems':[{'bit':0,'bits':0}]}" },

  { "report-by-the-modems-reference",
    "AT+CMGS=15\n> " HI "\x1A\n+CMGS: 5\nAT+CMGS=15\n> " HI
    "\x1A\n+CMGS: 6\n+CDS: 25\n" REPORT ("00"),
    IS_HI "," IS_HI ",{'answers_line':2,'delivery_seconds':65,'delivered':true}" },
  { "report-by-a-national-number", "0001050B817007900021F3000002C834\n" REPORT ("46"),
    IS_HI ",{'answers_line':1,'delivered':false}" },
  { "reserved-status", REPORT ("03"), "{'status':3,'delivered':false}" },
};

static void
test_case (gconstpointer data)
{
  const char *const *c = data;

  test_assert_reads (c[3], c[1], c[2]);
}

static void
test_report_for_another (void)
{
  static const char log[] = "0001050C91447700094065000002C834\n" HI "\n" REPORT ("00");
  g_autoptr (GBytes) input = g_bytes_new_static (log, sizeof log - 1);
  g_autofree char *lines = test_read (NULL, input, G_MAXSIZE);

  g_assert_nonnull (strstr (lines, "status-report"));
  g_assert_null (strstr (lines, "answers_line"));
}

/* Each prints the file t, which holds a modem's traffic. */
static const char *const dumps[][2] = {
  { "od", "od -Ax -tx1z t" },
  { "little-endian", "od -x t" },
  { "little-endian-longs", "od -tx4 t" },
  { "no-offsets", "od -An -tx1 -v t" },
  { "gnokii",
    "echo 'Message received: 0x00 / 0x0052'; od -An -tx1z -v t | sed 's/  >\\(.*\\)</ | \\1/'" },
  { "in-a-log", "od -An -tx1 -v -w7 t | sed 's/^/09:30:41 rx/'" },
  { "with-colons", "od -An -tx1 -v t | sed 's/^ //; s/ /:/g'" },
  { "one-token", "basenc --base16 -w0 t" },
  { "a-dump-for-each-read", "split -b 23 t; for x in x??; do echo read; od -Ax -tx1z $x; done" },
};

static void
test_dump (gconstpointer dump)
{
  g_autofree char *script =
      g_strconcat ("printf 'AT+CMGR=1\\r\\r\\n+CMGR: 2,,15\\r\\n" HI
                   "\\r\\n\\r\\nOK\\r\\n\\r\\n" CMT "\\r\\nheater off\\r\\n' >t;",
                   dump, NULL);
  g_autofree char *text = test_shell_get (script);

  test_assert_reads (NULL, text, IS_HI "," IS ("heater off"));
}

static void
test_utf16_file (void)
{
  gsize size;
  char *converted = g_convert ("\uFEFF" CMGR "\r\nשלום 🔑\r\n\r\nOK\r\n", -1, "UTF-16LE", "UTF-8",
                               NULL, &size, NULL);
  g_autoptr (GBytes) input = g_bytes_new_take (converted, size);
  g_autofree char *lines = test_read (NULL, input, 5);

  test_assert_json_lines (lines, IS ("שלום 🔑"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    test_add_case ("/transcript", cases[i][0], cases[i], test_case);
  for (guint i = 0; i < G_N_ELEMENTS (dumps); i++)
    test_add_case ("/transcript/dump", dumps[i][0], dumps[i][1], test_dump);
  g_test_add_func ("/transcript/report-for-another", test_report_for_another);
  g_test_add_func ("/transcript/utf-16-file", test_utf16_file);
  return g_test_run ();
}
