-- Columns of bytes hold the Protocol Buffers of libs/contracts. Keys are checked at the commit
-- where a row is written ahead of its new session, so that a batch is flushed only once.

create sequence sessions_seq;
grant usage on sessions_seq to ${app};

create table sessions (
  number bigint primary key,
  site text not null references sites,
  id text not null,
  version bigint not null,
  partition integer not null,
  salt uuid not null,
  protocol text not null,
  subject text not null,
  age_group text,
  age_days integer,
  ear text,
  operator text,
  device text,
  source text not null,
  simulated boolean not null,
  software_version text not null,
  started_at timestamptz not null,
  state text not null,
  ending text,
  provisional boolean not null,
  refusal text,
  stop_requested_at timestamptz,
  closed_at timestamptz,
  record_hash text,
  review text,
  unique (id, site)
) with (fillfactor = 80);
create index on sessions (started_at, number);
create index on sessions (site, started_at, number);
create index on sessions (state, started_at, number);
create index on sessions (subject, started_at, number);
create index on sessions (protocol, started_at, number);
create index on sessions (review, started_at, number);
call guard_by_site('sessions');
grant select, insert, update, delete on sessions to ${app};

-- The message that opened the session: its plan, and its details before any correction.
create table starts (
  session bigint primary key references sessions on delete cascade deferrable initially deferred,
  site text not null,
  message bytea not null
);
call guard_by_site('starts');
grant select, insert on starts to ${app};

create table conditions (
  session bigint not null references sessions on delete cascade,
  position integer not null,
  site text not null,
  verdict text,
  result bytea not null,
  tracking bytea,
  sweeps_analysed integer not null,
  sweeps_stored integer not null,
  sweeps_sealed integer not null,
  sweeps_traced integer not null,
  primary key (session, position)
) with (fillfactor = 80);
create index on conditions (verdict, session) where verdict is not null;
call guard_by_site('conditions');
grant select, insert, update on conditions to ${app};

create table sweep_chunks (
  session bigint not null references sessions on delete cascade deferrable initially deferred,
  site text not null,
  condition integer not null,
  first_sweep integer not null,
  last_sweep integer not null,
  digest bytea not null,
  data bytea not null,
  primary key (session, condition, last_sweep)
);
-- EEG is noise to a compressor, so PostgreSQL should not try.
alter table sweep_chunks alter data set storage external;
call guard_by_site('sweep_chunks');
grant select, insert on sweep_chunks to ${app};

create table trace_chunks (
  session bigint not null references sessions on delete cascade deferrable initially deferred,
  site text not null,
  condition integer not null,
  last_sweep integer not null,
  data bytea not null,
  primary key (session, condition, last_sweep)
);
call guard_by_site('trace_chunks');
grant select, insert on trace_chunks to ${app};

-- Notes, reviews and corrections. The content is JSON, kept as text because its bytes are hashed.
create table amendments (
  number bigint generated always as identity primary key,
  session bigint not null references sessions on delete cascade,
  site text not null,
  kind text not null,
  content text not null
);
create index on amendments (session, number);
call guard_by_site('amendments');
grant select, insert on amendments to ${app};

-- Keeps a message that is sent again from bringing an erased session back.
create table erased_sessions (
  id text not null,
  site text not null,
  primary key (id, site)
);
call guard_by_site('erased_sessions');
grant select, insert on erased_sessions to ${app};

create table set_aside (
  number bigint generated always as identity primary key,
  at timestamptz not null,
  site text not null,
  session text,
  topic text not null,
  partition integer not null,
  "offset" bigint not null,
  reason text not null,
  unique (topic, partition, "offset")
);
create index on set_aside (site, number);
create index on set_aside (session);
call guard_by_site('set_aside');
grant select, insert, delete on set_aside to ${app};
