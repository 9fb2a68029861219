/* http.h: single requests through libcurl, over connections that are kept open. Threads may share a client.
 *
 * Certificates are verified, against $CURL_CA_BUNDLE or $SSL_CERT_FILE if set. Credentials come from
 * $HS2COQ_REMOTE_TOKEN, or $HS2COQ_REMOTE_USER and $HS2COQ_REMOTE_PASSWORD, or $NETRC or ~/.netrc. */
#pragma once

#include "support/text.h"

#include <stdint.h>

typedef struct Http Http;

typedef struct {
    const char *url;
    const Bytes *upload; /* The body of a PUT; NULL for a GET. */
    size_t largest_body; /* A longer answer is cut off. */
    int64_t milliseconds;
} HttpRequest;

typedef struct {
    long status;       /* 0 if there was no whole answer. */
    const char *error; /* Then why. It holds no URL. */
    Bytes body;
    bool cut_off;
} HttpResponse;

/* libcurl is loaded by the first request. */
Http *http_open(void);
void http_close(Http *http);
HttpResponse http_send(Http *http, Arena *arena, HttpRequest request);
/* Ends running requests within a second, and fails all later ones. */
void http_cancel(Http *http);
