-- What keeps a v0.1.0 process, during an upgrade, from putting value where nobody would look.

-- +goose Up
-- It takes a guest's order for that of a customer with an empty ID.
ALTER TABLE customers ADD CONSTRAINT guests_have_no_row CHECK (id <> '') NOT VALID;

-- It would open an account for an ID that has been merged. The lock waits for a merge that is under way.
-- +goose StatementBegin
CREATE FUNCTION refuse_merged_owner() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF (SELECT merged_into FROM customers WHERE (business_id, id) = (NEW.business_id, NEW.customer_id) FOR KEY SHARE) IS NOT NULL THEN
        RAISE check_violation USING MESSAGE = 'needs_newer_process: the customer has been merged';
    END IF;
    RETURN NEW;
END $$;
-- +goose StatementEnd
-- Later releases look for themselves, and set one of these two columns.
CREATE TRIGGER owner_is_kept BEFORE INSERT ON accounts FOR EACH ROW
    WHEN (NOT NEW.dormant AND NEW.active_at IS NULL) EXECUTE FUNCTION refuse_merged_owner();
