-- Run by psql once, when PostgreSQL's volume is new. Neither role is a superuser or can open the other's data.
\getenv scrip_password SCRIP_DATABASE_PASSWORD
\getenv temporal_password TEMPORAL_DATABASE_PASSWORD

CREATE ROLE scrip LOGIN PASSWORD :'scrip_password';
CREATE ROLE temporal LOGIN PASSWORD :'temporal_password';

CREATE DATABASE scrip OWNER scrip;
CREATE DATABASE temporal OWNER temporal;
CREATE DATABASE temporal_visibility OWNER temporal;
REVOKE ALL ON DATABASE scrip, temporal, temporal_visibility FROM PUBLIC;
