#include <septet.h>
#include <stdio.h>

int
main (void)
{
  g_autoptr (SeptetEncoder) encoder = septet_encoder_new (NULL);
  g_autoptr (SeptetDecoder) decoder = septet_decoder_new (NULL);
  g_autoptr (SeptetMessage) message = NULL;
  g_autoptr (SeptetPlan) plan = NULL;
  g_autoptr (GError) error = NULL;
  const SeptetSegment *segment;

  if (septet_encoder_set (encoder, "to", "+447700900123", &error))
    plan = septet_encoder_encode (encoder, "வணக்கம்", -1, &error);
  if (plan == NULL)
    {
      fprintf (stderr, "%s\n", error->message);
      return 1;
    }

  segment = septet_plan_get_segment (plan, 0);
  printf ("AT+CMGS=%u\n", segment->tpdu_length);
  for (guint i = 0; i < segment->pdu_length; i++)
    printf ("%02X", segment->pdu[i]);

  message = septet_decoder_decode (decoder, segment->pdu, segment->pdu_length);
  printf ("\n%s: %s\n", septet_message_get_alphabet (message),
          septet_message_get_text (message, NULL));
  return 0;
}
