-- The branches that the console offers, and each person's branch and language.

-- +goose Up
CREATE TABLE branches (
    business_id uuid NOT NULL REFERENCES businesses,
    id          text NOT NULL,
    created_at  timestamptz NOT NULL,
    PRIMARY KEY (business_id, id)
);

CREATE UNIQUE INDEX branches_spelling ON branches (business_id, lower(id));

-- The list begins with what staff have typed at the till, each in its commonest spelling.
INSERT INTO branches (business_id, id, created_at)
SELECT DISTINCT ON (business_id, lower(branch_id)) business_id, branch_id, now()
FROM orders WHERE actor LIKE 'staff:%' AND branch_id <> ''
GROUP BY business_id, branch_id ORDER BY business_id, lower(branch_id), count(*) DESC, branch_id;

ALTER TABLE staff
    ADD COLUMN branch_id text NOT NULL DEFAULT '',
    -- Empty until the person chooses one.
    ADD COLUMN language  text NOT NULL DEFAULT '';
