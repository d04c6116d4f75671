/**
 * SQL and migrations. Each interface here is a group of statements that Jdbi implements, and each record is a row. The
 * same SQL runs on SQLite and on PostgreSQL: ids are text, moments are BIGINT milliseconds, and bytes are BYTEA.
 */
package dev.glasslab.store;
