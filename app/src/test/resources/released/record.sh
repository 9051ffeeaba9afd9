#!/bin/sh
# Fills a release's folder, which holds a case and runs.txt, with what a built clone of that release writes.
# Usage: record.sh CLONE FOLDER PORT, where PORT is free on 127.0.0.1
set -eu
here=$(cd "$(dirname "$0")" && pwd)
clone=$(cd "$1" && pwd)
cd "$2"
port=$3
scratch=$(mktemp -d)
classes="$scratch:$clone/app/target/linepack.jar:$clone/app/target/lib/*"
classes="$classes:$clone/app/target/test-classes:$clone/model/target/test-classes"
classes="$classes:$(find ~/.m2/repository/org/assertj -name 'assertj-core-*.jar' | sort | tail -1)"
jar="$clone/app/target/linepack.jar"

guards="$here/../../java/org/linepack/app/released"
javac -proc:none -cp "$classes" -d "$scratch" "$guards"/Offered*.java "$here/WriteEvents.java"
{
  echo "# Never edit. Names leave out org.linepack, java.lang and java.util."
  java -cp "$classes" org.linepack.app.released.OfferedSurface
} >signatures.txt
for list in commands.txt case-keys.txt topics.txt; do
  java -cp "$classes" -Dlinepack.root="$clone" org.linepack.app.released.OfferedNames "$list" >"$scratch/list"
  mv "$scratch/list" "$list"
done

grep -v '^#' runs.txt | while read -r folder command options; do
  # shellcheck disable=SC2086
  java -jar "$jar" "$command" . --out "$folder" $options
done
find . -name report.html ! -path ./results/report.html -delete

java -jar "$jar" service broker --port "$port" --data "$scratch/broker" >"$scratch/broker.log" 2>&1 &
broker=$!
trap 'kill $broker; wait $broker || true; rm -r "$scratch"' EXIT
until grep -q "127.0.0.1:$port" "$scratch/broker.log"; do
  kill -0 $broker
  sleep 1
done
sleep 1
kill -0 $broker
java -jar "$jar" run . --kafka "127.0.0.1:$port" --run-id released --out "$scratch/results"
java -cp "$classes" WriteEvents "127.0.0.1:$port" >events.jsonl
