# Kafka, each of Linepack's services, Alertmanager and the console. See docs/services.md.

x-linepack: &linepack
  build:
    context: ..
    dockerfile: compose/Dockerfile
  depends_on:
    kafka:
      condition: service_healthy

x-worker: &worker
  <<: *linepack
  restart: unless-stopped
  healthcheck:
    test: [CMD, curl, -fsS, "http://127.0.0.1:8081/health"]
    interval: 10s
    start_period: 30s

services:
  kafka:
    image: apache/kafka:4.4.0
    restart: unless-stopped
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["events:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:19093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_LISTENERS: INSIDE://:19092,HOST://:9092,CONTROLLER://:19093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_ADD_PARTITIONS_TO_TXN_RETRY_BACKOFF_MS: "1"
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "kafka:19092", --list]
      interval: 15s
      timeout: 15s
      start_period: 30s

  planner:
    <<: *worker
    command: service planner --kafka kafka:19092 --health-port 8081

  realtime-sim:
    <<: *worker
    command: service realtime-sim --kafka kafka:19092 --health-port 8081

  gas-sim:
    <<: *worker
    command: service gas-sim --kafka kafka:19092 --health-port 8081

  alarms:
    <<: *worker
    command: service alarms --kafka kafka:19092 --health-port 8081 --alertmanager http://alertmanager:9093

  console:
    <<: *worker
    command: service console examples/six-bus --kafka kafka:19092 --host 0.0.0.0 --port 8080
    ports: ["127.0.0.1:8080:8080"]
    environment:
      LINEPACK_TOKEN: ${LINEPACK_TOKEN:-}
    healthcheck:
      test: [CMD, curl, -fsS, "http://127.0.0.1:8080/health"]
      interval: 10s
      start_period: 30s

  alertmanager:
    image: prom/alertmanager:v0.25.0
    restart: unless-stopped
    command: --config.file=alertmanager.yml --web.listen-address=0.0.0.0:9093 --cluster.listen-address=
    working_dir: /alertmanager
    ports: ["127.0.0.1:9093:9093"]
    volumes: ["./alertmanager.yml:/alertmanager/alertmanager.yml:ro"]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:9093/-/healthy"]
      interval: 10s

  # The two operators plan one day and end, so they start only with --profile operators.
  power-planner:
    <<: *linepack
    profiles: [operators]
    command: service power-planner examples/two-operators/power --kafka kafka:19092 --out results/power

  gas-planner:
    <<: *linepack
    profiles: [operators]
    command: service gas-planner examples/two-operators/gas --kafka kafka:19092 --out results/gas

volumes:
  events:
