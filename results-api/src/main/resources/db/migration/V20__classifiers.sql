-- Classifiers belong to the whole network, so no site guards these tables.

-- The model is the JSON that `train` writes.
create table classifiers (
  version integer generated always as identity primary key,
  created_at timestamptz not null,
  created_by text not null,
  model text not null
);
grant select, insert on classifiers to ${app};

-- Past periods are kept, so that a closed session keeps the classifier of its day.
create table activations (
  number bigint generated always as identity primary key,
  version integer not null references classifiers,
  since timestamptz not null,
  until timestamptz
);
create unique index on activations (version) where until is null;
grant select, insert, update on activations to ${app};

create table training_jobs (
  id bigint generated always as identity primary key,
  request text not null,
  created_at timestamptz not null default date_trunc('milliseconds', now()),
  created_by text not null,
  state text not null default 'QUEUED',
  percent integer not null default 0,
  attempts integer not null default 0,
  alive_at timestamptz,
  version integer references classifiers,
  error text
);
create index on training_jobs (state, id);
grant select, insert, update on training_jobs to ${app};
