-- Copies the first session until there are bench.sessions: one every 5 minutes into the past, two
-- for each subject. Copies have no sweeps, and their audit entries are no part of the hash chain.
create temporary table copies on commit drop as
select nextval('sessions_seq') as number, 'copy-' || n as id, 'subject-' || n / 2 as subject,
       now() - n * interval '5 minutes' as at
from generate_series((select count(*) + 1 from sessions), current_setting('bench.sessions')::int) n;

create temporary table original on commit drop as select * from sessions order by number limit 1;

insert into sessions
select copy.* from sessions s join original o using (number), copies c,
  jsonb_populate_record(s, jsonb_build_object('number', c.number, 'id', c.id, 'subject', c.subject, 'started_at', c.at)) copy;

insert into starts
select copy.* from starts s join original o on s.session = o.number, copies c,
  jsonb_populate_record(s, jsonb_build_object('session', c.number)) copy;

insert into conditions
select copy.* from conditions s join original o on s.session = o.number, copies c,
  jsonb_populate_record(s, jsonb_build_object('session', c.number)) copy;

insert into audit (number, at, actor, action, site, session, hash)
select head.number + row_number() over (order by c.at), c.at, 'copy', action, o.site, c.id, head.hash
from audit_head head, original o, copies c,
  unnest(array['SESSION_STARTED', 'SESSION_FINISHED', 'SESSION_READ']) action;

update audit_head set number = (select max(number) from audit);
analyze;
