import { Migration } from "@medusajs/framework/mikro-orm/migrations"

// All of a store's modules record their migrations in one table, by the name of the file.
export class ScripCoinsOnly extends Migration {
  override up() {
    this.addSql(`CREATE TABLE IF NOT EXISTS scrip_coins_only (
      only_row    boolean PRIMARY KEY DEFAULT true CHECK (only_row),
      variant_ids text[],
      digest      text NOT NULL,
      as_of       timestamptz NOT NULL
    )`)
  }

  override down() {
    this.addSql("DROP TABLE IF EXISTS scrip_coins_only")
  }
}
