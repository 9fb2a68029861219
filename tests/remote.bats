#!/usr/bin/env bats
# The remote cache, against an nginx that each test starts on loopback. Also run sanitized, and threaded.

load service/helpers

setup() {
    service_setup
    use_fake_coq
    unset http_proxy https_proxy all_proxy HTTPS_PROXY ALL_PROXY CURL_CA_BUNDLE SSL_CERT_FILE NETRC
    server=$BATS_TEST_TMPDIR/server
    mkdir -p "$server/data"
    write_chain
}

teardown() {
    stop_server
    service_teardown
}

free_port() {
    python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])'
}

# start_server [DIRECTIVES] [LISTEN OPTIONS]
start_server() {
    port=$(free_port)
    cat >"$server/nginx.conf" <<CONF
master_process off;
pid $server/pid;
events {}
http {
    access_log $server/access.log;
    $(printf "%s_temp_path $server/temp; " client_body proxy fastcgi uwsgi scgi)
    server {
        listen 127.0.0.1:$port ${2-};
        root $server/data;
        dav_methods PUT;
        create_full_put_path on;
        client_max_body_size 0;
        ${1-}
    }
}
CONF
    PATH=$PATH:/usr/sbin nginx -p "$server" -c nginx.conf -e "$server/error.log" 3>&-
    eventually test -s "$server/pid"
    nginx=$(<"$server/pid")
    write hs2coq.ini '[cache]' "remote = http${2:+s}://127.0.0.1:$port/team"
}

stop_server() {
    if [[ -n ${nginx-} ]]; then
        kill -KILL "$nginx"
        eventually is_gone "$nginx"
        nginx=
    fi
}

# Another path and an empty cache.
move_to_new_machine() {
    local machine
    machine=$(mktemp -d "$BATS_TEST_TMPDIR/XXXX")
    cp -r "$project" "$machine/work"
    cd "$machine/work" || return
    rm -rf _hs2coq
    export HS2COQ_CACHE=$machine/cache
    : >"$SPY/log"
}

warned_once() {
    same "$(grep -c 'warning: the remote cache' <<<"$messages")" 1
    has "$messages" "$1"
}

@test "a second machine builds with no coqc, and uploads only if told to" {
    use_real_coq
    write Base.v 'Require HsToCoq.Err.'
    start_server
    builds 0 "translated A B; compiled A B Base Lem Top"
    same "$(ls "$server/data")" ""
    echo 'upload = true' >>hs2coq.ini
    builds 0 ""
    for blob in "$server"/data/team/cas/*; do same "$(sha256sum <"$blob")" "${blob##*/}  -"; done
    requests=$(wc -l <"$server/access.log")
    builds 0 ""
    same "$(wc -l <"$server/access.log")" "$requests"

    move_to_new_machine
    builds 0 "translated A B; restored A B Base Lem Top"
    coqc_ran_on
    same "$messages" ""
    diff -r "$project/_hs2coq/coq" _hs2coq/coq
}

@test "a query in the URL goes with every request, and is never shown" {
    start_server 'if ($arg_sig != "open@sesame") { return 403; }'
    export HS2COQ_REMOTE="http://127.0.0.1:$port/team?sig=open@sesame#note"
    HS2COQ_UPLOAD=true builds 0 "translated A B; compiled A B Lem Top"
    move_to_new_machine
    builds 0 "translated A B; restored A B Lem Top"
    for secret in hush hush@hush; do
        move_to_new_machine
        HS2COQ_REMOTE="http://127.0.0.1:$port/team/?sig=$secret" builds 0 "translated A B; compiled A B Lem Top"
        warned_once "refuses requests"
        lacks "$messages" hush
    done
}

@test "damaged, swapped and missing entries are built here, and an uploader heals them" {
    start_server
    HS2COQ_UPLOAD=true hs2coq build
    cp -r "$server/data/team" "$server/whole"
    damage() { for blob in "$server"/data/team/cas/*; do printf junk | dd of="$blob" bs=1 seek=30 conv=notrunc status=none; done; }
    garble() { for entry in "$server"/data/team/ac/*; do echo '<html>' >"$entry"; done; }
    swap() {
        local entries=("$server"/whole/ac/*)
        for index in 0 1 2 3; do cp "${entries[index]}" "$server/data/team/ac/${entries[index - 1]##*/}"; done
    }
    for harm in garble swap damage; do
        cp -r "$server/whole/." "$server/data/team"
        $harm
        move_to_new_machine
        builds 0 "translated A B; compiled A B Lem Top"
        warned_once "damaged entries"
        diff -r "$project/_hs2coq/coq" _hs2coq/coq
    done
    HS2COQ_UPLOAD=true builds 0 ""
    move_to_new_machine
    builds 0 "translated A B; restored A B Lem Top"
    rm "$server"/data/team/cas/*
    move_to_new_machine
    builds 0 "translated A B; compiled A B Lem Top"
}

@test "a server that stops midway, or never answers, costs one warning" {
    start_server
    hold B
    HS2COQ_UPLOAD=true hs2coq build 2>"$SPY/errors" &
    builder=$!
    eventually is_held B
    stop_server
    release B
    wait "$builder"
    messages=$(<"$SPY/errors")
    warned_once "cannot be reached"
    same "$(outputs)" "A.v A.vo B.v B.vo Lem.vo Top.vo"

    rm "$server/pid"
    cd "$project" && start_server
    kill -STOP "$nginx"
    move_to_new_machine
    builds 0 "translated A B; compiled A B Lem Top"
    warned_once "Timeout"
}

@test "credentials come from the environment or netrc, and are never shown" {
    echo "ci:$(openssl passwd -apr1 sesame)" >"$server/users"
    start_server "auth_basic cache; auth_basic_user_file $server/users;"
    HS2COQ_UPLOAD=true HS2COQ_REMOTE_USER=ci HS2COQ_REMOTE_PASSWORD=sesame hs2coq build
    move_to_new_machine
    HS2COQ_REMOTE=http://ci:wrongword@127.0.0.1:$port/team builds 0 "translated A B; compiled A B Lem Top"
    warned_once "check the credentials"
    lacks "$messages" wrongword
    move_to_new_machine
    write "$HOME/.netrc" 'machine 127.0.0.1 login ci password sesame'
    builds 0 "translated A B; restored A B Lem Top"
}

@test "TLS is verified" {
    openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test -days 1 \
        -addext subjectAltName=IP:127.0.0.1 -keyout "$server/key.pem" -out "$server/cert.pem" 2>/dev/null
    start_server "ssl_certificate $server/cert.pem; ssl_certificate_key $server/key.pem;" ssl
    HS2COQ_UPLOAD=true builds 0 "translated A B; compiled A B Lem Top"
    warned_once certificate
    same "$(ls "$server/data")" ""
    HS2COQ_UPLOAD=true SSL_CERT_FILE=$server/cert.pem builds 0 ""
    same "$messages" ""
    [[ -d $server/data/team/ac ]]
}
