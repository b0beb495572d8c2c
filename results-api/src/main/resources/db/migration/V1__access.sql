-- The service runs as ${app}, which owns nothing and has only the rights granted here.
-- Each of its transactions first sets phaselock.sites: '*', or names separated by commas.

-- Forces row security on a table. The subqueries make PostgreSQL read the setting only once.
create procedure guard_by_site(guarded regclass, site_column name default 'site')
language plpgsql as $$
begin
  execute format('alter table %s enable row level security, force row level security', guarded);
  execute format(
    $policy$
      create policy by_site on %s using (
        (select current_setting('phaselock.sites', true) = '*')
        or %I = any ((select string_to_array(current_setting('phaselock.sites', true), ','))::text[]))
    $policy$, guarded, site_column);
end
$$;

create table sites (
  name text primary key,
  created_at timestamptz not null,
  credentials integer not null,
  credential_issued_at timestamptz
);
call guard_by_site('sites', 'name');
grant select, insert, update on sites to ${app};

-- Accounts and sign-ins are read to learn who is calling, so no site can guard them.
create table accounts (
  id uuid primary key,
  number bigint generated always as identity unique,
  kind text not null,
  name text not null,
  role text not null,
  sites varchar[] not null,
  secret_hash text unique,
  provider_id text unique,
  created_at timestamptz not null,
  expires_at timestamptz,
  disabled boolean not null
);
create unique index on accounts (lower(name)) where kind = 'USER';
grant select, insert, update on accounts to ${app};

create table sign_ins (
  hash text primary key,
  account uuid not null references accounts,
  expires_at timestamptz not null
);
grant select, insert, delete on sign_ins to ${app};

create table audit (
  number bigint primary key,
  at timestamptz not null,
  actor text not null,
  account uuid,
  action text not null,
  site text,
  session text,
  detail text,
  digest text,
  hash text not null
);
create index on audit (session, number) where session is not null;
create index on audit (site, number) where site is not null;
create index on audit (actor, number);
create index on audit (action, number);
create index on audit (at, number);
call guard_by_site('audit');
create policy anyone_appends on audit for insert with check (true);
grant select, insert on audit to ${app};

-- One row. Locking it puts appends in order, and it gives the last hash to callers who see no entry.
create table audit_head (
  single boolean primary key default true check (single),
  number bigint not null,
  hash text not null
);
insert into audit_head (number, hash) values (0, repeat('0', 64));
grant select, update on audit_head to ${app};
