-- In the C locale, lower() knows only A to Z. Search.containing treats what is typed in the same way as this.
create or replace function searchable(written text) returns text
    language sql immutable strict parallel safe
    return lower(case when octet_length(written) = length(written) then written
                      else translate(regexp_replace(normalize(written, nfd), '[\u0300-\u036f]', '', 'g'),
                                     'ÆÐØÞĐĦĲĿŁŊŒŦΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩЂЄЅІЈЉЊЋЏАБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯøłđς',
                                     'æðoþdħĳŀlŋœŧαβγδεζηθικλμνξοπρστυφχψωђєѕіјљњћџабвгдежзиклмнопрстуфхцчшщъыьэюяoldσ') end);

alter table outbox_mail add refused boolean not null default false; -- for good, so it is tried again only by hand
