/* SPDX-License-Identifier: MIT */

/* The alphabets command, and --mapping with each command. */

#include "test-shell.h"

#define ROWS "0x41\\t0x1C5A\\n0x1B2A\\t0x1C51 0x2044 0x1C54\\n"
#define EXAMPLE "printf '#\\tName:  7-bit for Example alphabet (0x25) to Unicode\\n" ROWS "' >m; "
#define PDU "0041000181F1000006032501250802"
#define REVISED "septet-cli alphabets hebrew --format mapping | sed 's/^0x41.*/0x41 0x1C5A/' >m; "

static const TestShellCase cases[] = {
  { "list", "septet-cli alphabets", 0,
    "*0x00  default*0x0D  published-urdu*0x13  urdu *draft*0x24  ukrainian*do not read*" },
  { "list-is-whole", "septet-cli alphabets --json | wc -l", 0, "35\n" },
  { "charts", "septet-cli alphabets 0x12", 0, "0x12  hebrew*base*_1 *א*ss2*CSI*" },
  { "cells", EXAMPLE "septet-cli alphabets --mapping m --json 0x25", 0,
    "{'id':37,'name':'0x25','family':'draft','loaded':true,'cells':["
    "{'table':'base','code':65,'text':'ᱚ'},{'table':'ss2','code':42,'text':'᱑⁄᱔'}]}" },
  { "encode", EXAMPLE "septet-cli encode --mapping m --to 1 --alphabet 0x25 ᱚ", 0, PDU "\n" },
  { "auto", EXAMPLE "septet-cli --mapping m count --json ᱚ", 0,
    "{'alphabet':'0x25','draft':true}" },
  { "decode", EXAMPLE "septet-cli decode --mapping m --json " PDU, 0,
    "{'text':'ᱚ','problems':[]}" },
  { "decode-without", "septet-cli decode --json " PDU, 0,
    "{'text':'A','problems':[{'message':'~0x25'}]}" },
  { "capture",
    EXAMPLE "septet-cli encode --mapping m --to 1 --format pcap ᱚ |"
            "septet-cli decode --mapping m --json",
    0, "{'text':'ᱚ'}" },
  { "render", EXAMPLE "septet-cli render --mapping m --json A", 0, "{'text':'A'}" },
  { "given-id", EXAMPLE "septet-cli count --mapping 0x30=m --json ᱚ", 0, "{'alphabet':'0x30'}" },
  { "several", EXAMPLE "septet-cli alphabets --mapping 0x30=m --mapping m", 0, "*0x25*0x30*" },
  { "revision", REVISED "septet-cli count --mapping m --json ᱚ", 0, "{'alphabet':'hebrew'}",
    "hebrew 0x41 was" },
  { "as-people-save-it",
    "printf '\\357\\273\\277# Name: X (0x25)\\r\\nSome prose\\r\\n0x41   0x1C5A # a\\r\\n' >m;"
    "septet-cli count --mapping m --json ᱚ",
    0, "{'alphabet':'0x25'}", "warning" },
  { "no-id", "printf '" ROWS "' >m; septet-cli alphabets --mapping m", 2, "", "gives an id" },
  { "bad-id", EXAMPLE "septet-cli alphabets --mapping 0x100=m", 2, "", "not an id" },
  { "malformed-row", EXAMPLE "echo 0x42 letter >>m; septet-cli alphabets --mapping m", 2, "",
    "m:4:" },
  { "repeated-row", EXAMPLE "echo 0x41 0x0041 >>m; septet-cli alphabets --mapping m", 2, "",
    "already given on line 2" },
  { "missing-file", "septet-cli alphabets --mapping m", 2, "", "Cannot read m" },
  { NULL },
};

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  test_add_shell_cases ("/mapping", cases);
  return g_test_run ();
}
