# shellcheck shell=bash disable=SC2154
# "skewcodes spread hunt", which scripts/spread hands over once it has read the options. A hunt is
# never finished, so each call is a new round in which every shard goes on for the given time.

[[ -z ${setting[classes]+given} ]] || die "<--classes> must be left out of a hunt (not be given)"
[[ " ${search[*]} " == *" --time "* ]] || die "spread hunt needs --time, the time for each shard"
description=$("$skewcodes" "${search[@]}" "${merging[@]}" --shard "1/$shards" --dry-run)
description+=" in $shards shards with the table $(cksum < "${setting[bounds]}" | tr ' ' -)"
if $is_dry_run; then
  echo "$description"
  exit 0
fi
install_packages parallel:parallel

mkdir -p "$folder"
[[ ! -s $folder/search || $(< "$folder/search") == "$description" ]] ||
  die "the folder $folder belongs to another search: $(< "$folder/search")"
echo "$description" > "$folder/search"
[[ ${setting[bounds]} -ef $folder/bounds ]] || cat < "${setting[bounds]}" > "$folder/bounds"
cd "$folder" || exit
name=$(echo "$(hostname) $PWD $description" | cksum | tr ' ' -)
round=$(mktemp -d "round-$(date +%Y%m%d-%H%M%S)-XXX")
shopt -s nullglob

# Every host gets the table and the latest file of each shard, since a shard may run on any of them.
# A host that cannot be reached fails its shards later, and they are tried elsewhere.
for host in "${hosts[@]}"; do
  # shellcheck disable=SC2016
  tar -c -z bounds shard-* | parallel --will-cite --quote --pipe --recend '' --block 256M \
    --sshlogin "1/${host#+([0-9])/}" sh -c 'state=$HOME/.cache/skewcodes/$1 &&
      mkdir -p "$state" && tar -x -z -C "$state"' sh "$name" 2>> "$round/errors" || true
done

# A host keeps a file of its own only from an interrupted round, and then that is the later one.
# shellcheck disable=SC2016
job='state=$HOME/.cache/skewcodes/$1 && shard=$2 && shards=$3 && program=$4 &&
  { command -v "$program" > /dev/null || program=$5; } && shift 5 &&
  { [ -s "$state/$shard" ] || [ ! -f "$state/shard-$shard" ] ||
    cp "$state/shard-$shard" "$state/$shard"; } &&
  "$program" "$@" --bounds "$state/bounds" --shard "$shard/$shards" --file "$state/$shard" \
    > /dev/null && cat "$state/$shard" && rm "$state/$shard"'
seq "$shards" | (cd "$round" && parallel --will-cite --quote --jobs 1 \
  --sshlogin "${setting[hosts]}" --joblog joblog --retries "${setting[retries]}" \
  --results 'shard-{}' sh -c "$job" sh "$name" '{}' "$shards" "$remote" "$from_here" \
  "${search[@]}") > /dev/null 2>> "$round/errors" || true

failed=()
for ((shard = 1; shard <= shards; ++shard)); do
  if grep -qs '^end' "$round/shard-$shard"; then
    cp "$round/shard-$shard" "shard-$shard"
  else
    failed+=("$shard")
    rm -f "$round/shard-$shard"
  fi
done

# The files of all rounds are merged, so that no find is lost whatever the hosts did.
files=(round-*/shard-+([0-9]))
((${#files[@]} == 0)) || "$skewcodes" merge --format "${setting[format]}" "${files[@]}"
if ((${#failed[@]} > 0)); then
  sort -u "$round/errors" >&2
  tail -n 5 "$round/shard-${failed[0]}.err" >&2 2> /dev/null || true
  die "${#failed[@]} of the $shards shards failed; see $folder/$round," \
    "and run the same command to go on"
fi
