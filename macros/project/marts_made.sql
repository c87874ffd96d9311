{# Each mart notes what it was made from, for the test marts_share_their_settings_and_inputs. #}

{% macro marts_made() -%}
    work.main.marts_made
{%- endmacro %}


{# A checksum of the vars and the input files, as they stand now. Every mart descends from both. #}
{% macro settings_and_inputs() -%}
    (
        select md5(
            (select settings::text from work.steps.settings as settings)
            || string_agg(concat(sha256, description_sha256), ',' order by file_id)
        )
        from work.steps.input_files
    )
{%- endmacro %}
